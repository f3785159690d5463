import Drawer from '@mui/material/Drawer';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import MuiSelect from '@mui/material/Select';
import * as Dialog from '@radix-ui/react-dialog';
import * as Select from '@radix-ui/react-select';
import { ExpandingCard, TriangleImage } from 'triangle-kit';
import useEmblaCarousel from 'embla-carousel-react';
import { ReactLenis } from 'lenis/react';
import { useState } from 'react';
import 'swiper/css';
import { Keyboard, Mousewheel } from 'swiper/modules';
import { Swiper, SwiperSlide } from 'swiper/react';

const COVER = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2"><path d="M0 0h3v2H0z" fill="#e9c46a"/><path d="M0 2l1.5-1.4L3 2z" fill="#264653"/></svg>',
)}`;

/** What the page's own handlers were called with. */
window.heard = [];
const hear = (name) => (event) => window.heard.push(`${name} ${event.key ?? event.type}`);
const handlers = (name) => ({ onClick: hear(name), onMouseDown: hear(name), onKeyDown: hear(name) });

const Card = ({ children, ...props }) => (
  <div {...handlers('ancestor')}>
    <ExpandingCard
      image={COVER}
      alt=""
      title="Story"
      duration={0}
      style={{ width: 240 }}
      {...handlers('card')}
      {...props}
    >
      {children}
      {Array.from({ length: 80 }, (_, index) => (
        <p key={index}>Paragraph {index + 1} of a long article, with enough words in it to drag across.</p>
      ))}
    </ExpandingCard>
  </div>
);

function CardWithSelects() {
  const [container, setContainer] = useState(null);
  return (
    <Card portalRef={setContainer}>
      <Select.Root defaultValue="Apple">
        <Select.Trigger id="radix">
          <Select.Value />
        </Select.Trigger>
        <Select.Portal container={container}>
          <Select.Content position="popper" style={{ background: 'white' }}>
            {['Apple', 'Pear'].map((name) => (
              <Select.Item key={name} value={name}>
                <Select.ItemText>{name}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <MuiSelect id="mui" defaultValue="Apple" MenuProps={{ container, transitionDuration: 0 }}>
        <MenuItem value="Apple">Apple</MenuItem>
        <MenuItem value="Pear">Pear</MenuItem>
      </MuiSelect>
    </Card>
  );
}

function Embla({ id, children }) {
  const [ref] = useEmblaCarousel();
  return (
    <div ref={ref} style={{ overflow: 'hidden' }}>
      <div style={{ display: 'flex' }}>
        <div id={id} style={{ flex: '0 0 100%' }}>
          {children}
        </div>
        <div style={{ flex: '0 0 100%' }}>Next</div>
      </div>
    </div>
  );
}

const InSwiper = ({ id, children }) => (
  <Swiper modules={[Keyboard, Mousewheel]} keyboard={id === 'outer'} mousewheel>
    <SwiperSlide id={id}>{children}</SwiperSlide>
    <SwiperSlide>Next</SwiperSlide>
  </Swiper>
);

export const PAGES = {
  plain: () => <Card />,

  'Radix Dialog': () => (
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content
          id="outer"
          aria-describedby={undefined}
          style={{ position: 'fixed', top: '50%', left: '50%', transform: 'translate(-50%, -50%)' }}
        >
          <Dialog.Title>Stories</Dialog.Title>
          <CardWithSelects />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),

  'MUI Drawer': function InDrawer() {
    const [open, setOpen] = useState(true);
    return (
      <Drawer id="outer" open={open} onClose={() => setOpen(false)} transitionDuration={0}>
        <CardWithSelects />
      </Drawer>
    );
  },

  'MUI Menu': function FromMenu() {
    const [anchor, setAnchor] = useState(null);
    const [open, setOpen] = useState(false);
    function read() {
      setOpen(true);
      setAnchor(null);
    }
    return (
      <>
        <button onClick={(event) => setAnchor(event.currentTarget)}>More</button>
        <Menu anchorEl={anchor} open={!!anchor}>
          <MenuItem onClick={read}>Read</MenuItem>
        </Menu>
        <Card open={open} onOpenChange={setOpen} />
      </>
    );
  },

  carousel({ kind }) {
    const Carousel = { Embla, Swiper: InSwiper }[kind];
    return (
      <Carousel id="outer">
        <Card>
          <Carousel id="inner">A gallery in the article</Carousel>
        </Card>
      </Carousel>
    );
  },

  Lenis: () => (
    <ReactLenis root>
      <Card />
    </ReactLenis>
  ),

  image: ({ src }) => (
    <TriangleImage
      src={src}
      alt=""
      count={20}
      width={100}
      onError={({ message }) => window.heard.push(message)}
    />
  ),
};
