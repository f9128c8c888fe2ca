import 'dnd-elements';
import './app.css';
