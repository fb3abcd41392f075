/**
 */
package dev.holdfast.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Group</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A block made of other blocks.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Group#getMembers <em>Members</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getGroup()
 * @model abstract="true"
 * @generated
 */
public interface Group extends Block {
	/**
	 * Returns the value of the '<em><b>Members</b></em>' containment reference list.
	 * The list contents are of type {@link dev.holdfast.model.Block}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Members</em>' containment reference list.
	 * @see dev.holdfast.model.HoldfastPackage#getGroup_Members()
	 * @model containment="true" required="true"
	 *        extendedMetaData="kind='element' name='block'"
	 * @generated
	 */
	EList<Block> getMembers();

} // Group
