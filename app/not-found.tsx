import NotFound from './(app)/not-found';

export default function RootNotFound() {
  return (
    <main>
      <NotFound />
    </main>
  );
}
