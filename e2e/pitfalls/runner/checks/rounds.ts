// Playwright starts a browser for each project, which costs more than a scenario. So copies share projects, here
// called rounds, in which each scenario is sent to its own copy. A project can run a scenario only once.
export interface Entry {
  /** A part of the scenario's title. */
  title: string;
  folder: string;
  isPatched: boolean;
}

export interface Round {
  name: string;
  isPatched: boolean;
  entries: Entry[];
}

export function planRounds(entries: Entry[]): Round[] {
  const rounds: Round[] = [];
  for (const entry of entries) {
    const { isPatched } = entry;
    const hasRoom = (round: Round): boolean =>
      round.isPatched === isPatched && round.entries.every(({ title }) => title !== entry.title);
    const round = rounds.find(hasRoom);
    if (round) round.entries.push(entry);
    else rounds.push({ name: `round-${rounds.length + 1}`, isPatched, entries: [entry] });
  }
  return rounds;
}

export function roundOf(entry: Entry, rounds: Round[]): Round | undefined {
  const isEntry = ({ title, folder }: Entry): boolean => title === entry.title && folder === entry.folder;
  return rounds.find(({ entries }) => entries.some(isEntry));
}

/** The build on which the scenario of this whole title runs. */
export function folderFor(scenario: string, { entries }: Round): string {
  const named = entries.filter(({ title }) => scenario.includes(title));
  if (named[0] && named.length === 1) return named[0].folder;
  const titles = named.map(({ title }) => `"${title}"`).join(' and ');
  throw new Error(`${titles} name the same scenario. Give those pitfalls the same words of its title.`);
}
