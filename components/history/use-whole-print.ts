import { useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { callApi } from '@/lib/client/call-api';
import { listMovesOp, listPastTeamsOp } from '@/lib/domain/api/history';
import { MAX_PAGE_SIZE } from '@/lib/domain/api/paging';

async function everyItem<Item>(read: (page: number) => Promise<{ items: Item[]; total: number }>) {
  const { items, total } = await read(1);
  for (let page = 2; page <= Math.ceil(total / MAX_PAGE_SIZE); page++)
    items.push(...(await read(page)).items);
  return items;
}

/** Paper has no "next page" button, so this loads every team and move, prints, and goes back to paging. */
export function useWholePrint(roundId: string, search: string) {
  const request = (page: number) => ({ roundId, search, page, pageSize: MAX_PAGE_SIZE });
  const loading = useMutation({
    mutationFn: async () => ({
      teams: await everyItem((page) => callApi(listPastTeamsOp, request(page))),
      moves: await everyItem((page) => callApi(listMovesOp, request(page))),
    }),
  });
  const { data, reset } = loading;
  useEffect(() => {
    if (!data) return;
    addEventListener('afterprint', reset, { once: true });
    print();
    return () => removeEventListener('afterprint', reset);
  }, [data, reset]);
  return loading;
}
