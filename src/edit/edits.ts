/** Changes to a site file, as plain data. Forms, fixes and remedies all make them. */

import type { Path } from '../yaml/edit.js';

export type Edit =
  /** An undefined value removes the key. `alternatives` are other keys that say the same, and are removed. */
  | { path: Path; key: string; value: unknown; alternatives?: string[] }
  | { path: Path; key: string; append: object | string }
  | { path: Path; removeItem: number };
