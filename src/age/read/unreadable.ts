/** Why a date cannot be read. `readDate` puts the input and its role in front of the message. */
export class Unreadable extends Error {}

export const UNKNOWN_FORM = 'it is in no known form. Write it as 1943, 1943-05, 1943-05-01 or 1 May 1943.';

export const NO_YEAR = 'it has no year. Add one with four digits, as in 1 May 1943.';

export const YEAR_IN_THE_MIDDLE = 'its year is in the middle. Put the year first or last.';
