import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { SavedList } from './SavedList';

/** The test settles each save. */
const save = () => new Promise((resolve, reject) => Object.assign(window, { saving: { resolve, reject } }));

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <SavedList save={save} />
  </StrictMode>,
);
