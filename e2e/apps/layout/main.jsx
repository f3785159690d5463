import { createRoot } from 'react-dom/client';
import { PAGES } from './pages.jsx';

const { page, ...props } = Object.fromEntries(new URLSearchParams(location.search));
const Page = PAGES[page];

window.problems = [];
addEventListener('error', ({ message }) => window.problems.push(message));
createRoot(document.getElementById('root')).render(<Page {...props} />);
