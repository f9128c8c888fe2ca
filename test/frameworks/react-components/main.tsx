import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Board } from './Board';

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Board />
  </StrictMode>,
);
