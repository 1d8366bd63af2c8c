import { SearchField } from './search-field';

interface ListSearchProps {
  label: string;
  placeholder: string;
  list: { text: string; setText: (text: string) => void };
}

export function ListSearch({ list, ...field }: ListSearchProps) {
  return <SearchField {...field} value={list.text} onChange={(event) => list.setText(event.target.value)} />;
}
