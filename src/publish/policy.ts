const POLICY_TAG = /<meta http-equiv="Content-Security-Policy" content="([^"]*)"/i;

/**
 * The Content-Security-Policy header to serve a page of the site with. Each page states its own policy,
 * with the hashes of its script and style, so this also fits pages that an earlier release wrote.
 */
export function pagePolicy(page: Uint8Array, mayBeFramed = false): string {
  const head = new TextDecoder().decode(page.subarray(0, 4096));
  const stated = POLICY_TAG.exec(head)?.[1]?.replace(/&#39;|&apos;/g, "'") ?? "default-src 'none'";
  return mayBeFramed ? stated : `${stated}; frame-ancestors 'none'`;
}
