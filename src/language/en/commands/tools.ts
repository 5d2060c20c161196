export const explainCommandWords = {
  about:
    "Shows the law's trial and error: the first try at each divisor, and every correction with the seats that it moves. With --party and --district, tells why one list got its seats.",
  party: 'With --district: the list whose story to tell',
  district: 'With --party: the district of that list',
  tables: 'Show the table after every correction',
  both: 'A list is one party in one district. Give both --party and --district.',
  progress: 'Correcting',
};

export const compareCommandWords = {
  about:
    'Sets the law beside Hagenbach-Bischoff, least squares and any other rules: seats by party, seats that move, lost votes, indices and natural thresholds. Only the law gives the legal result.',
  with: (known: readonly string[]) =>
    `One more method, or several with commas: a JSON file of rules, or one of ${known.join(', ')}`,
  exportModel: 'Write the least-squares model of step 3, for any solver',
  ending: 'Solvers know the model by its ending. Give --export-model a name that ends in .lp.',
  written: (file: string) => `Wrote the least-squares model of step 3 to ${file}.`,
  notWritten: "No model was written, because the law leaves the lists' seats open.",
  progress: 'Comparing',
};

export const calculatorCommandWords = {
  about: 'Serves the calculator on this computer alone, and prints its address. It works offline.',
  port: (usual: number) => `The port (default: ${usual}, or a free one if that is taken; 0: any free one)`,
  noFiles: 'This command takes no file. Start it without one, and drop the file on the page.',
  cannotListen: (port: number, cause: string) =>
    `Port ${port} is taken or not allowed (${cause}). Choose another with --port.`,
  running: 'Open this address in a browser. Ctrl+C stops the calculator.',
};
