/** A PDF takes longer than any other file, so it is told apart before a reader is chosen. */
export function isPdf(bytes: Uint8Array): boolean {
  return Buffer.from(bytes.subarray(0, 1_024)).includes("%PDF-") && bytes[0] !== 0x50;
}
