export const LIMITS = {
  districts: 5_000,
  /** In all, or in one district where each is allocated alone. */
  parties: 500,
  /** Districts × parties. */
  cells: 10_000_000,
  lists: 500_000,
  seats: 100_000,
  /** How often a list prints one name. */
  printed: 100,
  /** A vote count or a population. */
  count: 1e15,
  /** Places after the point, where votes may have any. */
  decimals: 15,
  /** A file, unpacked. */
  fileBytes: 64 * 2 ** 20,
  /** A result, which is larger than its election. No engine's strings hold much more. */
  resultBytes: 500 * 2 ** 20,
  /** eCH XML and tables of ballots, which are streamed. */
  streamedBytes: 512 * 2 ** 20,
} as const;
