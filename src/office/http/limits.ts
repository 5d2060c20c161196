/** All files of one upload together. Larger XML fits when it is packed with gzip. */
export const UPLOAD_MEGABYTES = { setup: 32, circle: 8 } as const;

/** In characters. It travels in an address, and this many fit in any script. */
export const LONGEST_APPEAL = 1500;

/** A request with this header is refused unless the account that it names is the one signed in. */
export const ACCOUNT_HEADER = 'x-office-account';
