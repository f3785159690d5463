import { renderToString } from 'react-dom/server';
import { PAGES } from './pages.jsx';

const { page, ...props } = Object.fromEntries(new URLSearchParams(process.argv[2]));
const Page = PAGES[page];

process.stdout.write(`<!doctype html><body style="margin: 0">${renderToString(<Page {...props} />)}`);
