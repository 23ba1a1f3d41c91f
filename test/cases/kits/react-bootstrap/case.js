const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['react-bootstrap'],
  opened: ['Edit', 'Cart', 'Billing'],
  first: ['Overview'],
  files: { 'tabs.css': '.tab-pane:not(.active) { display: none }' },
  app: `import { Modal, Offcanvas, Tab, Tabs } from 'react-bootstrap';
import './tabs.css';
export default function App() {
  const [shows, show] = useState(null);
  return (
    <main>
      <button onClick={() => show('edit')}>Open Edit</button>
      <button onClick={() => show('cart')}>Open Cart</button>
      <Modal show={shows === 'edit'}><Modal.Body><Edit /></Modal.Body></Modal>
      <Offcanvas show={shows === 'cart'}><Offcanvas.Body><Cart /></Offcanvas.Body></Offcanvas>
      <Tabs defaultActiveKey="overview">
        <Tab eventKey="overview" title="Overview"><Overview /></Tab>
        <Tab eventKey="billing" title="Open Billing"><Billing /></Tab>
      </Tabs>
    </main>
  );
}`,
});
