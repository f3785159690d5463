import { nebula } from 'triangle-kit/core/presets';
import { TriangleBackground } from 'triangle-kit/lazy';
import { createContext, useContext } from 'react';

const Visitor = createContext('');

function Greeting() {
  return (
    <TriangleBackground
      {...nebula}
      brand="var(--primary, teal)"
      sheen
      avoid
      height="100vh"
      onError={(error) => (window.reported = error.message)}
    >
      <h1 style={{ margin: 0 }}>Hello {useContext(Visitor)}</h1>
    </TriangleBackground>
  );
}

export const Hero = ({ visitor = '' }) => (
  <Visitor.Provider value={visitor}>
    <Greeting />
  </Visitor.Provider>
);
