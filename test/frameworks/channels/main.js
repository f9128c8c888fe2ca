import 'dnd-elements';
import 'dnd-elements/channels';
