import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';

interface Props {
  label: string;
  icon?: LucideIcon;
  /** Only the icon shows, and the label is its tip. */
  isBare?: boolean;
  hint?: string;
  primary?: boolean;
  pressed?: boolean;
  disabled?: boolean;
  onClick(event: MouseEvent): unknown;
}

export const Button = ({
  label,
  icon: Icon,
  isBare,
  hint,
  primary,
  pressed,
  disabled,
  onClick,
}: Props): JSX.Element => (
  <button
    type="button"
    class={[primary && 'primary', isBare && 'bare'].filter(Boolean).join(' ')}
    aria-label={label}
    aria-pressed={pressed}
    title={hint ?? (Icon ? label : undefined)}
    disabled={disabled}
    onClick={onClick}
  >
    {Icon && <Icon size={16} aria-hidden />}
    {!isBare && <span>{label}</span>}
  </button>
);
