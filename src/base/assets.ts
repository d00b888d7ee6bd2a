/** The files that ship with the program. A front door says where they come from: the disk, or a browser's download. */

/** Takes a path from the package's root, with forward slashes. */
export type AssetReader = (path: string) => Uint8Array;

let reader: AssetReader | undefined;

export function provideAssets(read: AssetReader): void {
  reader = read;
}

export function readAsset(path: string): Uint8Array {
  if (!reader) throw new Error(`provideAssets() must be called before ${path} is read`);
  return reader(path);
}
