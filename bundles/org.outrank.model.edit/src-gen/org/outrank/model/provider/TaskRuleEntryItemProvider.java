/**
 */
package org.outrank.model.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.ResourceLocator;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IEditingDomainItemProvider;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.emf.edit.provider.IStructuredItemContentProvider;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.outrank.model.OutrankPackage;
import org.outrank.model.TaskRuleEntry;

/**
 * This is the item provider adapter for a {@link org.outrank.model.TaskRuleEntry} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class TaskRuleEntryItemProvider 
	extends ItemProviderAdapter
	implements
		IEditingDomainItemProvider,
		IStructuredItemContentProvider,
		ITreeItemContentProvider,
		IItemLabelProvider,
		IItemPropertySource {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TaskRuleEntryItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addTaskPropertyDescriptor(object);
			addReleasePropertyDescriptor(object);
			addDuePropertyDescriptor(object);
			addDeadlinePropertyDescriptor(object);
			addWeightPropertyDescriptor(object);
			addFamilyPropertyDescriptor(object);
			addMachinePropertyDescriptor(object);
			addFixedStartPropertyDescriptor(object);
			addFixedEndPropertyDescriptor(object);
			addPausesPropertyDescriptor(object);
			addRequiredPropertyDescriptor(object);
			addDoneSharePropertyDescriptor(object);
			addDonePartsPropertyDescriptor(object);
			addAfterPropertyDescriptor(object);
			addWaitPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Task feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addTaskPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_task_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_task_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__TASK,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Release feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addReleasePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_release_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_release_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__RELEASE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Due feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDuePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_due_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_due_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__DUE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Deadline feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDeadlinePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_deadline_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_deadline_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__DEADLINE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Weight feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addWeightPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_weight_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_weight_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__WEIGHT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Family feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFamilyPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_family_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_family_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__FAMILY,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Machine feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addMachinePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_machine_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_machine_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__MACHINE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Fixed Start feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFixedStartPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_fixedStart_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_fixedStart_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__FIXED_START,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Fixed End feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFixedEndPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_fixedEnd_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_fixedEnd_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__FIXED_END,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Pauses feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addPausesPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_pauses_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_pauses_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__PAUSES,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Required feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRequiredPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_required_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_required_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__REQUIRED,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Done Share feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDoneSharePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_doneShare_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_doneShare_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__DONE_SHARE,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Done Parts feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDonePartsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_doneParts_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_doneParts_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__DONE_PARTS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the After feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addAfterPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_after_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_after_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__AFTER,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Wait feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addWaitPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_TaskRuleEntry_wait_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_TaskRuleEntry_wait_feature", "_UI_TaskRuleEntry_type"),
				 OutrankPackage.Literals.TASK_RULE_ENTRY__WAIT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This returns TaskRuleEntry.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/TaskRuleEntry"));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		TaskRuleEntry taskRuleEntry = (TaskRuleEntry)object;
		return getString("_UI_TaskRuleEntry_type") + " " + taskRuleEntry.getTask();
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(TaskRuleEntry.class)) {
			case OutrankPackage.TASK_RULE_ENTRY__TASK:
			case OutrankPackage.TASK_RULE_ENTRY__RELEASE:
			case OutrankPackage.TASK_RULE_ENTRY__DUE:
			case OutrankPackage.TASK_RULE_ENTRY__DEADLINE:
			case OutrankPackage.TASK_RULE_ENTRY__WEIGHT:
			case OutrankPackage.TASK_RULE_ENTRY__FAMILY:
			case OutrankPackage.TASK_RULE_ENTRY__MACHINE:
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_START:
			case OutrankPackage.TASK_RULE_ENTRY__FIXED_END:
			case OutrankPackage.TASK_RULE_ENTRY__PAUSES:
			case OutrankPackage.TASK_RULE_ENTRY__REQUIRED:
			case OutrankPackage.TASK_RULE_ENTRY__DONE_SHARE:
			case OutrankPackage.TASK_RULE_ENTRY__DONE_PARTS:
			case OutrankPackage.TASK_RULE_ENTRY__AFTER:
			case OutrankPackage.TASK_RULE_ENTRY__WAIT:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);
	}

	/**
	 * Return the resource locator for this item provider's resources.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ResourceLocator getResourceLocator() {
		return OutrankEditPlugin.INSTANCE;
	}

}
