import { clicks } from '../shared/clicks';
import './celebration.css';

export const celebration = () => '★'.repeat(clicks);
