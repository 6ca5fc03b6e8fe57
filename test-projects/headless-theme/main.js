import 'virtual:wordpress/theme.css';
import { values } from 'virtual:wordpress/tokens';

document.querySelector('meta[name="theme-color"]').content = values.color.brand;
