import { createRoot } from 'react-dom/client';
// The test copies this file from the README.
import { Hero } from './hero.tsx';

createRoot(document.getElementById('root')).render(<Hero />);
