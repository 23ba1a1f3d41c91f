const { kitApp } = require('../../../support/kit-app');

module.exports = kitApp({
  link: ['@mui/material', 'react-redux', '@reduxjs/toolkit'],
  opened: ['Edit', 'Cart', 'Answer', 'Colours'],
  kept: ['Filters'],
  first: ['Sidebar', 'Welcome'],
  app: `import Accordion from '@mui/material/Accordion';
import AccordionDetails from '@mui/material/AccordionDetails';
import AccordionSummary from '@mui/material/AccordionSummary';
import Dialog from '@mui/material/Dialog';
import Drawer from '@mui/material/Drawer';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Toolbar from '@mui/material/Toolbar';
import { configureStore } from '@reduxjs/toolkit';
import { Provider, useDispatch, useSelector } from 'react-redux';
const store = configureStore({ reducer: (state = {}, { type }) => ({ isCartOpen: state.isCartOpen || type === 'cart' }) });
function Page() {
  const [isEditing, setEditing] = useState(false);
  const [isFiltering, setFiltering] = useState(false);
  const [anchor, setAnchor] = useState(null);
  const isCartOpen = useSelector((state) => state.isCartOpen);
  const dispatch = useDispatch();
  return (
    <main>
      <button onClick={() => setEditing(true)}>Open Edit</button>
      <button onClick={() => dispatch({ type: 'cart' })}>Open Cart</button>
      <button onClick={() => setFiltering(true)}>Filter</button>
      <Toolbar>
        <button onClick={(event) => setAnchor(event.currentTarget)}>Open Colours</button>
        <Menu anchorEl={anchor} open={Boolean(anchor)}><MenuItem><Colours /></MenuItem></Menu>
      </Toolbar>
      <Dialog open={isEditing}><Edit /></Dialog>
      <Drawer open={!!isCartOpen}><Cart /></Drawer>
      <Drawer open={isFiltering} keepMounted><Filters /></Drawer>
      <Drawer variant="permanent" anchor="bottom"><Sidebar /></Drawer>
      <Accordion><AccordionSummary>Open Answer</AccordionSummary><AccordionDetails><Answer /></AccordionDetails></Accordion>
      <Accordion defaultExpanded><AccordionSummary>Welcome</AccordionSummary><AccordionDetails><Welcome /></AccordionDetails></Accordion>
    </main>
  );
}
export default () => <Provider store={store}><Page /></Provider>;`,
});
