import { StrictMode, useEffect, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';

function Page({ children }: { children: ReactNode }) {
  useEffect(() => document.body.classList.add('hydrated'), []);
  return <StrictMode>{children}</StrictMode>;
}

export const hydrate = (app: ReactNode) => hydrateRoot(document.querySelector('main')!, <Page>{app}</Page>);
