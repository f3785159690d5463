import react from '@vitejs/plugin-react';

// This app imports the whole kit. With React in the same chunk, that passes the size at which Vite warns.
const codeSplitting = { groups: [{ name: 'react', test: /node_modules\/react(-dom)?\// }] };

export default { plugins: [react()], build: { rolldownOptions: { output: { codeSplitting } } } };
