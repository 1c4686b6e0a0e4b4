import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { renewPushLanguage } from './connection/push.ts';
import { isolateRightToLeft } from './ui/right-to-left.ts';
import { withstandTranslators } from './ui/translator.ts';

const root = document.getElementById('root');
if (!root) throw new Error('The page has no root element');
isolateRightToLeft(root);
withstandTranslators(root);
void renewPushLanguage();
createRoot(root).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
