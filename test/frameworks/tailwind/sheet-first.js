import 'dnd-elements';
import './sheet-first.css';
