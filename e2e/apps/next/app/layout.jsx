export const metadata = { icons: 'data:,' };

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body style={{ '--brand': 'teal' }}>{children}</body>
    </html>
  );
}
