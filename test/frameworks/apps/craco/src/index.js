import './shop/main';
