// The kit speaks English without this. With it, numbers are written as the page's region writes them.
import { defaultMessages } from '../board/messages.js';
import { englishTexts } from '../files/texts.js';
import { register } from '../language/register.js';

register('en', { context: defaultMessages, files: englishTexts });
