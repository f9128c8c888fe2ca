// `ngc` has compiled the board. This links Angular's own libraries, as its CLI would at build time.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { Board } from './board';

document.querySelector('main')!.append(document.createElement('card-board'));
await bootstrapApplication(Board);
