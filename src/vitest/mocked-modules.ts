const MOCKING = /\b(?:vi|vitest)\s*\.\s*(?:mock|doMock)\s*\(\s*(?:import\s*\(\s*)?['"`]([^'"`]+)/g;

/** The modules that a test file mocks, as it spells them. */
export function mockedModulesIn(testFile: string): string[] {
  return Array.from(testFile.matchAll(MOCKING), ([, specifier]) => specifier as string);
}
