import type { ComponentProps } from 'react';
import { Field, splitFieldProps, type FieldProps } from './field';

export function TextField(props: FieldProps & ComponentProps<'input'>) {
  const [field, native] = splitFieldProps(props);
  return <Field {...field}>{(control) => <input {...control} {...native} className="control" />}</Field>;
}
