/** Why a date cannot be read. `readDate` puts the input and its role in front of the message. */
export class Unreadable extends Error {}

export const UNKNOWN_FORM = 'it is in no known form. Write it as 1943, 1943-05, 1943-05-01 or 1 May 1943.';
