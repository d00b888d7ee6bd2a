/** Knows a ПК АЭМО project by its content, without loading the database reader. */

const SIGNATURES = ['\0\x01\0\0Standard Jet DB\0', '\0\x01\0\0Standard ACE DB\0'];

/** True of any Access database; reading it tells a project from the rest. */
export const isRto = (bytes: Uint8Array): boolean => SIGNATURES.includes(String.fromCharCode(...bytes.subarray(0, 20)));
