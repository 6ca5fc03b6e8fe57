import domReady from '@wordpress/dom-ready';
import './settings.scss';

domReady(() => document.body.classList.add('has-badge-settings'));
