import './board';

document.querySelector('main')!.append(document.createElement('card-board'));
