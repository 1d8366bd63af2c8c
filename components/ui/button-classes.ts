import clsx from 'clsx';

const variants = {
  primary: 'border-transparent bg-accent text-on-accent shadow-card hover:bg-accent-hover',
  secondary: 'border-line-strong/45 bg-surface text-ink shadow-card hover:bg-subtle',
  ghost: 'border-transparent text-muted hover:bg-subtle hover:text-ink',
  danger: 'border-transparent bg-danger text-on-accent shadow-card hover:bg-danger/90',
};

const sizes = {
  sm: { text: 'min-h-9 px-2.5 text-[0.8125rem] sm:min-h-8', square: 'size-9 sm:size-8' },
  md: { text: 'min-h-11 px-3.5 text-sm sm:min-h-9', square: 'size-11 sm:size-9' },
  lg: { text: 'min-h-12 px-5 text-base sm:min-h-11', square: 'size-12 sm:size-11' },
};

export interface ButtonLook {
  variant?: keyof typeof variants;
  size?: keyof typeof sizes;
  className?: string;
}

export function buttonClasses(
  { variant = 'secondary', size = 'md', className }: ButtonLook,
  shape: 'text' | 'square' = 'text',
): string {
  return clsx(
    'inline-flex max-w-full shrink-0 items-center justify-center gap-1.5 rounded-lg border font-medium transition-colors print:hidden',
    'disabled:cursor-not-allowed disabled:opacity-50 aria-disabled:opacity-70 [&_svg]:size-4 [&_svg]:shrink-0',
    variants[variant],
    sizes[size][shape],
    className,
  );
}
