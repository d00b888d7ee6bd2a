/**
 * The values of recent points. A simplex that is held at a wall or a roof's edge asks for one point again and again, and
 * a second search of a place starts from the samples of the first. A value depends only on its field and its point.
 */

import { Field } from './model';

const SLOT_BITS = 16;

@unmanaged
class Slot {
  x: f64;
  y: f64;
  z: f64;
  value: f64;
  /** 0 in an empty slot. */
  fieldId: u64;
}

const SLOT_BYTES = 40;
const SLOTS = memory.data(SLOT_BYTES << SLOT_BITS, 8);

// @inline
function mixed(hash: u64, value: f64): u64 {
  // 2⁶⁴ over the golden ratio spreads every bit into the high ones.
  return (rotl<u64>(hash, 29) ^ reinterpret<u64>(value)) * ((u64(0x9e3779b9) << 32) | 0x7f4a7c15);
}

// @inline
function slotOf(field: Field, x: f64, y: f64, z: f64): Slot {
  const hash = mixed(mixed(mixed(field.id, x), y), z);
  return changetype<Slot>(SLOTS + usize(hash >> (64 - SLOT_BITS)) * SLOT_BYTES);
}

/** NaN if it is not known. */
export function recall(field: Field, x: f64, y: f64, z: f64): f64 {
  const slot = slotOf(field, x, y, z);
  return slot.fieldId === field.id && slot.x === x && slot.y === y && slot.z === z ? slot.value : NaN;
}

export function remember(field: Field, x: f64, y: f64, z: f64, value: f64): f64 {
  const slot = slotOf(field, x, y, z);
  slot.fieldId = field.id;
  slot.x = x;
  slot.y = y;
  slot.z = z;
  slot.value = value;
  return value;
}
