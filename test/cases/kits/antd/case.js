const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['antd', 'zustand'],
  opened: ['Edit', 'Billing', 'Answer', 'Filters', 'Colours'],
  first: ['Overview', 'Welcome'],
  app: `import { Collapse, Dropdown, Modal, Popover, Tabs } from 'antd';
import { create } from 'zustand';
const useUi = create((set) => ({ isEditing: false, edit: () => set({ isEditing: true }) }));
export default function App() {
  const { isEditing, edit } = useUi();
  return (
    <main>
      <button onClick={edit}>Open Edit</button>
      <Modal open={isEditing}><Edit /></Modal>
      <Popover trigger="click" placement="bottom" content={<Filters />}><button>Open Filters</button></Popover>
      <Dropdown trigger={['click']} popupRender={() => <Colours />}><button>Open Colours</button></Dropdown>
      <Tabs items={[{ key: 'a', label: 'Overview', children: <Overview /> }, { key: 'b', label: 'Open Billing', children: <Billing /> }]} />
      <Collapse defaultActiveKey={['b']} items={[{ key: 'a', label: 'Open Answer', children: <Answer /> }, { key: 'b', label: 'Welcome', children: <Welcome /> }]} />
    </main>
  );
}`,
});
