import { MarketImport } from '@/components/imports/market-import';
import { pageActor } from '@/lib/web/page-actor';

export const metadata = { title: 'Import a JSON file' };

export default async function MarketImportPage() {
  await pageActor('admin');
  return <MarketImport />;
}
