// Chooses the language, and downloads the app in that language alone.
import { APPS } from 'virtual:apps';
import { localeFor, speak } from '#shared/language/language.ts';
import { PAGE_LANGUAGE } from './language/choice.ts';
import '@fontsource/fraunces/latin-600.css';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/board.css';
import './styles/zoom.css';
import './styles/play.css';

const locale = localeFor(PAGE_LANGUAGE, navigator.languages);
document.documentElement.lang = locale;
speak({ locale });
void APPS[PAGE_LANGUAGE]?.();
