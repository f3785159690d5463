// The sample pages. Only the headline works: links, fields and buttons are only mockups.
import type { ReactElement, ReactNode } from 'react';
import { CARDS, type Page } from './design.js';
import './pages.css';

interface PageProps {
  headline: ReactNode;
  /** The user's logo, in facets. */
  mark: ReactNode;
  /** Puts the design behind some content. A page with several numbers them. */
  picture(content: ReactNode, index?: number): ReactElement;
}

const logo = <span className="logo">◭ Acme</span>;

const nav = (
  <div className="nav">
    {logo}
    <span className="links">Product Docs Pricing</span>
    <span className="pill solid">Sign up</span>
  </div>
);

export const LAYOUTS: Record<Page, (props: PageProps) => ReactElement> = {
  landing: ({ headline, picture }) =>
    picture(
      <>
        {nav}
        <div className="hero">
          {headline}
          <p className="lead">Type over this headline, add your brand’s color, and copy the code.</p>
          <p className="actions">
            <span className="pill solid">Get started</span>
            <span className="pill">See how it works →</span>
          </p>
        </div>
      </>,
    ),

  signIn: ({ headline, picture }) =>
    picture(
      <>
        <div className="nav">{logo}</div>
        <div className="sign-in">
          {headline}
          <div className="form solid">
            Email
            <span className="input">you@example.com</span>
            Password
            <span className="input">••••••••••</span>
            <span className="pill solid">Sign in</span>
          </div>
          <p>
            New here? <u>Create an account</u>
          </p>
        </div>
      </>,
    ),

  article: ({ headline, picture }) => (
    <>
      {picture(
        <>
          {nav}
          <div className="column">
            <p className="kicker">Design · 6 min read</p>
            {headline}
          </div>
        </>,
      )}
      <div className="column prose">
        <p className="lead">A good cover sets the mood, and then gets out of the way of the words.</p>
        <p>
          Give each article its own seed, and every one has a picture that no other has. They share your
          colors, so they still look like one site, in the light and in the dark.
        </p>
      </div>
    </>
  ),

  cards: ({ headline, picture }) => (
    <>
      {nav}
      <div className="cards">
        {CARDS.map(([kicker, title], index) => (
          <div key={kicker}>
            {picture(
              <>
                <p className="kicker">{kicker}</p>
                {index ? <p className="title">{title}</p> : headline}
              </>,
              index,
            )}
          </div>
        ))}
      </div>
    </>
  ),

  social: ({ headline, picture }) =>
    picture(
      <>
        {logo}
        {headline}
        <p className="lead">example.com/launch</p>
      </>,
    ),

  logo: ({ headline, mark }) => (
    <div className="picture">
      {nav}
      <div className="split">
        <div className="hero">
          {headline}
          <p className="lead">Drop in a file or type a word, then copy the code.</p>
          <p className="actions">
            <span className="pill solid">Get started</span>
          </p>
        </div>
        {mark}
      </div>
    </div>
  ),
};
