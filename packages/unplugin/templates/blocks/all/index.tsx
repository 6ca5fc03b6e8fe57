import { registerBlockType } from '@wordpress/blocks';
import metadata from './block.json';
import { type Attributes, Edit } from './edit';

registerBlockType<Attributes>(metadata, { edit: Edit });
