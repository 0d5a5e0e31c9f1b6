import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends Omit<ComponentProps<'button'>, 'className'> {
  icon?: LucideIcon;
  /** Any of `primary`, `quiet`, `danger`, `small` and `large`. */
  look?: string;
}

export function Button({ icon: Icon, look = '', children, ...rest }: Props): ReactNode {
  return (
    <button type="button" className={`button ${look}`} {...rest}>
      {Icon && <Icon size={16} />}
      {children}
    </button>
  );
}

export function IconButton({ label, look = 'quiet', ...rest }: Props & { icon: LucideIcon; label: string }): ReactNode {
  return <Button look={`icon ${look}`} aria-label={label} title={label} {...rest} />;
}
