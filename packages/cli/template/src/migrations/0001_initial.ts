import { migration } from 'mosspole/data';

export default migration([
  {
    createTable: 'user',
    columns: {
      id: { type: 'int32', counter: true },
      name: { type: 'text', maxLength: 100 },
      role: { type: 'enum', values: ['member', 'admin'] },
      token_hash: { type: 'text', maxLength: 64, nullable: true },
    },
    key: ['id'],
    unique: [['token_hash']],
  },
]);
