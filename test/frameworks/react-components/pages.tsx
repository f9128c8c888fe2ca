import { Board } from './Board';
import { Settings } from './Settings';

export const pages = { board: <Board />, settings: <Settings /> };
