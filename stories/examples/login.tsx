import { TriangleBackground } from 'triangle-kit';

const field = { display: 'grid', gap: 6 };
const control = {
  padding: 12,
  minWidth: 0,
  border: '1px solid #fff3',
  borderRadius: 10,
  background: '#0b0f2a',
  color: '#fff',
  font: 'inherit',
};

export const Login = () => (
  <div style={{ display: 'grid', placeItems: 'center', minHeight: 560 }}>
    <TriangleBackground
      palette="Midnight"
      grid="poisson"
      drift
      light={{ x: '80%', y: '90%', depth: 0.8 }}
      pointer
    />
    <form
      onSubmit={(event) => event.preventDefault()}
      style={{
        display: 'grid',
        gap: 18,
        width: 'min(320px, 70%)',
        padding: 32,
        borderRadius: 20,
        background: '#131838',
        boxShadow: '0 0 0 1px #fff2, 0 30px 60px #0008',
        color: '#fff',
      }}
    >
      <h1 style={{ margin: 0, fontSize: 26 }}>Welcome back</h1>
      <label style={field}>
        Email <input type="email" style={control} />
      </label>
      <label style={field}>
        Password <input type="password" style={control} />
      </label>
      <button style={{ ...control, background: '#5b4be8', fontWeight: 600 }}>Sign in</button>
    </form>
  </div>
);
