import {
  Button,
  Card,
  CardActionArea,
  CardActions,
  CardContent,
  Dialog,
  Slider,
  TextField,
} from '@mui/material';
import { applyDrop } from 'dnd-elements';
import { DndContext } from 'dnd-elements/react';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { initialLists } from '../cards';

function Board() {
  const [lists, setLists] = useState(initialLists);
  const [opened, setOpened] = useState();
  window.openCard = setOpened;
  return (
    <DndContext
      controlled
      onDropped={({ detail }) => setLists((old) => applyDrop(old, detail))}
      style={{ display: 'flex', gap: 16 }}
    >
      {Object.entries(lists).map(([name, cards]) => (
        <div key={name} data-dropzone-id={name} style={{ width: 240, flex: 'none' }}>
          {cards.map(({ id, title }) => (
            <Card key={id} data-draggable-id={id} sx={{ mb: 1 }}>
              <CardActionArea onClick={() => setOpened(title)}>
                <CardContent sx={{ height: 80 }}>{title}</CardContent>
              </CardActionArea>
              <CardActions sx={{ px: 2 }}>
                <Slider defaultValue={20} aria-label="Progress" />
                <Button className="share">Share</Button>
              </CardActions>
            </Card>
          ))}
        </div>
      ))}
      <Dialog open={!!opened} transitionDuration={0}>
        <TextField label={opened} />
      </Dialog>
    </DndContext>
  );
}

createRoot(document.querySelector('main')).render(<Board />);
