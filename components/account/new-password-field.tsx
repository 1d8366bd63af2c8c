import { TextField } from '@/components/ui/text-field';
import { MIN_PASSWORD_LENGTH } from '@/lib/domain/api/accounts';

export function NewPasswordField({ label = 'Password' }: { label?: string }) {
  return (
    <TextField
      label={label}
      name="password"
      type="password"
      autoComplete="new-password"
      minLength={MIN_PASSWORD_LENGTH}
      hint={`At least ${MIN_PASSWORD_LENGTH} characters. A few unrelated words work well.`}
      required
    />
  );
}
